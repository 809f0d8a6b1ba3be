create table app_user (
  name     text primary key,
  roles    text[] not null,
  disabled boolean not null default false
);
create unique index on app_user (lower(name));

create table api_token (
  id         uuid primary key,
  user_name  text not null references app_user,
  sha256     bytea not null unique,
  label      text not null,
  created_at timestamptz not null default now()
);

-- mentions holds every identifier in the answer, so that erasure can find it.
create table idempotent_answer (
  key_digest     text primary key,
  request_digest text not null,
  answer         bytea not null,
  mentions       uuid[] not null,
  answered_at    timestamptz not null default now()
);
create index on idempotent_answer (answered_at);
create index on idempotent_answer using gin (mentions);
