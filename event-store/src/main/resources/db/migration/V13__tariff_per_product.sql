-- One row for each product, with its changes inside: every event rewrites a contract's rows.
create temporary table tariff_per_product on commit drop as
select contract_id, min(valid_from) as valid_from,
  case when bool_and(valid_until is not null) then max(valid_until) end as valid_until, product,
  json_agg(json_build_object('from', valid_from, 'termsVersion', terms_version, 'fees', fees) order by valid_from) as tariffs
from tariff_period group by contract_id, product;

truncate tariff_period;
alter table tariff_period drop column terms_version, drop column fees, add column tariffs json not null;
insert into tariff_period select * from tariff_per_product;
