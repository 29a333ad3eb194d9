create index account_login on account (login);
