create table user_password (
  user_name text primary key references app_user,
  hash      text not null
);

-- subject is a keyed digest of a user name or a network address.
create table sign_in_attempt (
  subject  text primary key,
  attempts int not null,
  since    timestamptz not null default now()
);
create index on sign_in_attempt (since);

create table openid_identity (
  issuer    text not null,
  subject   text not null,
  user_name text not null unique references app_user,
  primary key (issuer, subject)
);

-- An uploaded file, encrypted, between its preview and its confirmation.
create table held_file (
  id        uuid primary key,
  user_name text not null,
  name      bytea not null,
  content   bytea not null,
  held_at   timestamptz not null default now()
);

-- The tables of Spring Session, through which every node knows every session.
create table spring_session (
  primary_id            char(36) primary key,
  session_id            char(36) not null unique,
  creation_time         bigint not null,
  last_access_time      bigint not null,
  max_inactive_interval int not null,
  expiry_time           bigint not null,
  principal_name        varchar(100)
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

create table spring_session_attributes (
  session_primary_id char(36) not null references spring_session on delete cascade,
  attribute_name     varchar(200) not null,
  attribute_bytes    bytea not null,
  primary key (session_primary_id, attribute_name)
);
