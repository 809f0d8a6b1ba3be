create extension if not exists btree_gist;

-- One row: proof that the vault key at hand is the one that this database was written with.
create table vault_key_check (
  only_row    boolean primary key default true check (only_row),
  fingerprint text not null
);

-- Erasure leaves the row, without its secret and details, so that "erased" differs from "unknown".
create table customer (
  id           uuid primary key,
  secret       bytea,
  details      bytea,
  search_terms bigint[] not null
);
create index on customer using gin (search_terms);

create table connection (
  ref         uuid primary key,
  customer_id uuid not null references customer,
  ean_key     bytea not null,
  details     bytea not null
);
create index on connection (customer_id);
create index on connection (ean_key);

create table connection_claim (
  contract_id uuid not null,
  supply      integer not null,
  connection  uuid not null references connection on delete cascade,
  ean_key     bytea not null,
  days        daterange not null,
  primary key (contract_id, supply),
  exclude using gist (ean_key with =, days with &&)
);
create index on connection_claim (connection);

-- Which contracts a customer holds or held, written with the events so that it never trails.
create table customer_contract (
  customer_id uuid not null references customer,
  contract_id uuid not null,
  primary key (customer_id, contract_id)
);

-- A text without a customer, such as a campaign's explanation, is about nobody and stays.
create table free_text (
  id          uuid primary key,
  customer_id uuid references customer,
  content     bytea not null
);
create index on free_text (customer_id);

create table access_log (
  id            bigint generated always as identity primary key,
  at            timestamptz not null default now(),
  business_date date not null,
  actor         text not null,
  kind          text not null,
  customer_ids  uuid[] not null,
  subject       text not null,
  reason        text
);
create index on access_log using gin (customer_ids);
comment on table access_log is 'append-only';
