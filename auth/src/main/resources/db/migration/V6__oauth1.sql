-- An OAuth 1.0a sign-in that is under way. The columns from user_id on are set once the user has agreed.
create table oauth1_request (
    hash          text        primary key,
    client_id     text        not null references app,
    secret        text        not null,
    callback      text,
    expires_at    timestamptz not null,
    user_id       bigint      references account,
    scopes        text,
    by_consent    boolean,
    approved_at   timestamptz,
    verifier_hash text
);

create index oauth1_request_of_user on oauth1_request (user_id) where user_id is not null;

-- The secrets that sign for a token, encrypted under the oauth_token, of which only the hash is kept.
create table oauth1_token (
    hash     text primary key,
    token_id text not null unique references token on delete cascade,
    sealed   text not null
);

create table oauth1_nonce (
    hash       text        primary key,
    expires_at timestamptz not null
);

create index oauth1_nonce_expiry on oauth1_nonce (expires_at);
