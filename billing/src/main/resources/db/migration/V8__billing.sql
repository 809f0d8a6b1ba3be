-- Commands on an account take turns on its row.
create table account_lock (customer_id uuid primary key);

create table invoice_counter (
  only_row boolean primary key default true check (only_row),
  last     bigint not null
);
insert into invoice_counter (last) values (0);

-- Written with the events, so it never trails.
create table invoice_register (
  number      bigint primary key,
  invoice_id  uuid not null unique,
  customer_id uuid not null
);
comment on table invoice_register is 'append-only';

create table interest_rate (
  version    integer generated always as identity primary key,
  valid_from date not null,
  percent    numeric(4, 2) not null,
  entered_on date not null default '1970-01-01',
  entered_by text not null default 'system'
);
comment on table interest_rate is 'append-only';
insert into interest_rate (valid_from, percent) values
  ('2023-01-01', 4), ('2023-07-01', 6), ('2024-01-01', 7), ('2025-01-01', 6), ('2026-01-01', 4);

-- An entry waits for an agent while it has a problem. Only then does it have details, encrypted.
create table bank_entry (
  id             uuid primary key,
  imported_on    date not null,
  value_date     date not null,
  amount         numeric(18, 2) not null,
  returned       boolean not null,
  end_to_end_key text,
  customer_id    uuid,
  problem        text,
  details        bytea,
  iban_key       text
);
create index on bank_entry (end_to_end_key) where end_to_end_key is not null;
create index on bank_entry (customer_id);
create index on bank_entry (id) where problem is not null;
create index on bank_entry (iban_key) where iban_key is not null;

-- Projections.

create table billing_agenda (
  contract_id uuid primary key,
  version     integer not null,
  due_on      date
);
create index on billing_agenda (due_on, contract_id);

create table reminder_due (
  account_id  uuid primary key,
  customer_id uuid not null unique,
  version     integer not null,
  due_on      date not null
);
create index on reminder_due (due_on, customer_id);

create table arrears (
  account_id   uuid primary key,
  customer_id  uuid not null,
  overdue_from date not null
);
create index on arrears (overdue_from, customer_id);

create table open_refund (
  account_id  uuid not null,
  refund_id   uuid primary key,
  customer_id uuid not null
);
create index on open_refund (account_id);

create table account_work_item (
  account_id  uuid not null,
  id          text not null,
  kind        text not null,
  contract_id uuid,
  shown_from  date not null,
  due_on      date not null,
  detail      text not null,
  primary key (account_id, id)
);

-- The statement run's memory. Emptied, it fills again when billing_agenda is rebuilt.

create table statement_check (
  contract_id uuid primary key,
  commodity   text not null,
  basis       integer not null,
  until       date,
  asked       boolean not null
);
create index on statement_check (contract_id) where asked;
create index on statement_check (until);

create table statement_wait (
  contract_id uuid not null,
  id          text not null,
  kind        text not null,
  due_on      date not null,
  detail      text not null,
  primary key (contract_id, id)
);

-- Readings of a contract, prices of a commodity, or with neither a table, that the run has yet to consider.
create table cost_input_change (
  contract_id uuid,
  commodity   text,
  from_day    date not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
