-- The projection "notices": only the letters that are still owed.
create table waiting_letter (
  contract_id uuid not null,
  letter      integer not null,
  kind        text not null,
  customer_id uuid not null,
  issued_on   date not null,
  deadline    date not null,
  lapses      boolean not null,
  attempts    integer not null,
  by_post     boolean not null,
  deferred_on date,
  batch       text,
  primary key (contract_id, letter)
);
create index on waiting_letter (deadline, contract_id, letter) where batch is null;
create index on waiting_letter (batch, deadline) where batch is not null;

-- Nothing can be sent to a customer who was erased.
create view letter_queue as
  select w.* from waiting_letter w join customer c on c.id = w.customer_id where c.secret is not null;

-- Not a projection: a letter's frozen content, encrypted, and notes on its last attempt.
create table issued_letter (
  contract_id uuid not null,
  letter      integer not null,
  customer_id uuid not null,
  message_id  text not null,
  content     bytea,
  has_email   boolean not null,
  attempts    integer not null default 0,
  retry_at    timestamptz,
  batch       text,
  erased_at   timestamptz,
  primary key (contract_id, letter)
);
alter table issued_letter alter content set storage external;
create index on issued_letter (customer_id);
create index on issued_letter (batch) where batch is not null;
create index on issued_letter (erased_at) where erased_at is not null;

create sequence print_batch_number;
create table print_batch (
  id         text primary key,
  printed_on date not null,
  status     text not null,
  posted_on  date,
  posted_by  text
);
create index on print_batch (printed_on) where status = 'OPEN';

-- How many letters each recent transaction got out of the door, on any node.
create table letter_pace (
  at      timestamptz not null,
  letters integer not null
);
create index on letter_pace (at);

-- Null when nothing was tried in the last ten minutes.
create function letters_tried_per_second() returns numeric language sql stable as $$
  select sum(letters) / greatest(extract(epoch from now() - min(at)), 1)
  from letter_pace where at > now() - interval '10 minutes'
$$;

create function letters_per_second() returns numeric language sql stable as $$
  select coalesce(letters_tried_per_second(), 0)
$$;

-- For each deadline still to come, the letters that the present rate does not reach in time. While
-- nothing has been tried, today's new letters are not held against it. A sandbox's day has no hours.
create function letters_at_risk(today date) returns table (deadline date, letters bigint) language sql stable as $$
  with pace as materialized (
    select letters_tried_per_second() as rate,
      case when (select sandbox_today from business_clock) is not null then 0
           else extract(epoch from (now() at time zone 'Europe/Amsterdam')::time) end as seconds_gone
  ), queue as (
    select deadline, count(*) as due, sum(count(*)) over (order by deadline) as due_by_then
    from letter_queue, pace
    where batch is null and (rate is not null or issued_on < today or attempts > 0)
    group by deadline
  ), shortfall as (
    select deadline, least(due, due_by_then - floor(coalesce(rate, 0) * ((deadline - today + 1) * 86400.0 - seconds_gone))) as letters
    from queue, pace where deadline >= today
  )
  select deadline, letters::bigint from shortfall where letters > 0
$$;
