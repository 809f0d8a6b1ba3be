-- One counter for all series, so that a number spent by a rolled-back write is never seen again.
create sequence data_version_number start 2;

-- A series is the prices of one market, the tax tables, one supply's readings, and so on.
create table data_version (
  kind          text not null,
  name          text not null,
  version       bigint not null,
  changed_from  timestamptz not null,
  changed_until timestamptz not null,
  correction    boolean not null,
  added_by      text not null,
  added_on      date not null,
  primary key (kind, name, version)
);

-- A version holds only the pages that it changed. The others are those of earlier versions.
create table data_page (
  kind      text not null,
  name      text not null,
  starts_on date not null,
  version   bigint not null,
  content   bytea not null,
  primary key (kind, name, starts_on, version)
);
comment on table data_page is 'append-only';

create table rate_card (
  version     bigint generated always as identity primary key,
  product     text not null,
  valid_from  date not null,
  term_months integer,
  fees        jsonb not null,
  added_by    text not null,
  added_on    date not null
);
create index on rate_card (product, valid_from);
comment on table rate_card is 'append-only';

-- Encrypted with the customer's secret. `hourly` leaves out what no hour's total depends on.
create table reading_month (
  connection uuid not null references connection on delete cascade,
  month      date not null,
  version    bigint not null,
  hourly     bytea not null,
  complete   bytea not null,
  primary key (connection, month, version)
);
alter table reading_month alter hourly set storage main, alter complete set storage external;

create table last_reading (
  connection uuid primary key references connection on delete cascade,
  read_on    date not null
);

-- A projection: the days on which a supply's smart meter is expected to deliver readings.
create table watched_meter (
  contract_id uuid not null,
  supply      integer not null,
  connection  uuid not null,
  from_day    date not null,
  until_day   date,
  primary key (contract_id, supply)
);

-- One row: when the fetch of day-ahead prices may try again, and what stopped it last.
create table price_fetch (
  only_row boolean primary key default true check (only_row),
  next_try timestamptz not null,
  problem  text
);
insert into price_fetch (next_try) values ('epoch');

-- Wet belastingen op milieugrondslag art. 59 and 63, Wet op de omzetbelasting art. 9, and the
-- Informatiecode's factor for a gas meter that does not correct for temperature.
insert into data_page (kind, name, starts_on, version, content)
select kind, '', starts_on::date, 1, convert_to(content, 'UTF8') from (values
  ('TAX', '2023-01-01', '{"power": [{"upTo": "10000", "rate": "0.12599"}, {"upTo": "50000", "rate": "0.10046"}, {"upTo": "10000000", "rate": "0.03942"}],
    "gas": [{"upTo": "170000", "rate": "0.48980"}, {"upTo": "1000000", "rate": "0.09621"}], "reduction": "493.27"}'),
  ('TAX', '2024-01-01', '{"power": [{"upTo": "10000", "rate": "0.10880"}, {"upTo": "50000", "rate": "0.09037"}, {"upTo": "10000000", "rate": "0.03943"}],
    "gas": [{"upTo": "170000", "rate": "0.58301"}, {"upTo": "1000000", "rate": "0.22378"}], "reduction": "521.81"}'),
  ('TAX', '2025-01-01', '{"power": [{"upTo": "10000", "rate": "0.10154"}, {"upTo": "50000", "rate": "0.06937"}, {"upTo": "10000000", "rate": "0.03868"}],
    "gas": [{"upTo": "170000", "rate": "0.57816"}, {"upTo": "1000000", "rate": "0.31573"}], "reduction": "524.95"}'),
  ('TAX', '2026-01-01', '{"power": [{"upTo": "10000", "rate": "0.09161"}, {"upTo": "50000", "rate": "0.06671"}, {"upTo": "10000000", "rate": "0.03735"}],
    "gas": [{"upTo": "170000", "rate": "0.60066"}, {"upTo": "1000000", "rate": "0.33085"}], "reduction": "519.80"}'),
  ('VAT', '2023-01-01', '"0.21"'),
  ('TEMPERATURE_FACTOR', '2023-01-01', '"0.97624"')
) shipped (kind, starts_on, content);

insert into data_version
select distinct kind, name, 1, '2000-01-01Z'::timestamptz, '2100-01-01Z'::timestamptz, false, 'system', date '2023-01-01'
from data_page;
