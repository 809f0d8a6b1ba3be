create table contract_summary (
  contract_id   uuid primary key,
  customer_ids  uuid[] not null,
  signed_on     date not null,
  start_date    date not null,
  closed_from   date,
  closed_status text
);
create index on contract_summary using gin (customer_ids);

create table tariff_period (
  contract_id   uuid not null,
  valid_from    date not null,
  valid_until   date,
  product       text not null,
  terms_version text not null,
  fees          jsonb not null,
  primary key (contract_id, valid_from)
);

create table due_work (
  contract_id uuid primary key,
  due_on      date not null,
  kind        text not null
);
create index on due_work (due_on, contract_id);

create table contract_work_item (
  contract_id uuid not null,
  id          text not null,
  kind        text not null,
  due_on      date not null,
  detail      text not null,
  primary key (contract_id, id)
);

-- Not a projection: it holds what people did with the work list.
create table work_item_done (
  id      text primary key,
  done_by text not null,
  done_on date not null
);
