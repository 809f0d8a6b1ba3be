-- A backup of an earlier schema may lack these counters, which would then start again.
select setval('data_version_number', max(version)) from data_version
having max(version) >= (select last_value from data_version_number);

select setval('print_batch_number', max(number))
from print_batch, lateral (select substring(id from '^.{10}-(\d+)$')::bigint as number) numbered
having max(number) >= (select last_value from print_batch_number);
