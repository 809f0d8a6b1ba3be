create table erasure (
  customer_id uuid primary key references customer,
  erased_by   text not null,
  erased_on   date not null,
  erased_at   timestamptz not null default now()
);
comment on table erasure is 'append-only';
