-- Written with the campaign's events, so that the job finds its work at once.
create table campaign (
  id        uuid primary key,
  number    bigint generated always as identity,
  under_way boolean not null default false
);

-- The verdict is the preview's until the contract has had its turn. A turn is stored in the
-- transaction that announces the change, so none is taken twice.
create table campaign_member (
  campaign_id     uuid not null,
  contract_id     uuid not null,
  turn            text not null,
  refused_by      text[] not null,
  change_id       integer,
  annual_effect   numeric,
  last_notice_day date,
  primary key (campaign_id, contract_id)
) with (fillfactor = 50);

-- A projection: what became of each change that a campaign announced.
create table campaign_change (
  contract_id uuid not null,
  campaign_id uuid not null,
  outcome     text not null,
  sent_on     date,
  primary key (contract_id, campaign_id)
);
