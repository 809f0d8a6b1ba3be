-- Signed statements that the hash chain has this link after so many events. The key is kept elsewhere.
create table checkpoint (
  size       bigint primary key,
  chain      bytea not null,
  signed_at  text not null,
  public_key text not null,
  signature  text not null
);
comment on table checkpoint is 'append-only';
