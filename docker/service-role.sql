-- The role that the service runs as. Its rights are granted after each migration.
\getenv service_password SERVICE_PASSWORD
create role looptijd login password :'service_password';
