# Two web processes and a worker on Postgres and Redis, behind nginx. See docs/install.md.
name: localens

x-localens: &localens
  build: .
  restart: unless-stopped
  # A web process finishes the requests in flight first.
  stop_grace_period: 75s
  # Any other setting of docs/self-hosting.md may stand in it too.
  env_file:
    - path: .env
      required: false
  environment:
    HOST: 0.0.0.0
    PORT: '3000'
    LOCALENS_DATA_DIR: /data
    LOCALENS_URL: ${LOCALENS_URL:-http://localhost:3000}
    LOCALENS_SECRET: ${LOCALENS_SECRET:?Put at least 32 random characters in .env}
    LOCALENS_TRUST_PROXY: 'true'
    DATABASE_URL: postgres://localens:${POSTGRES_PASSWORD:?Put random letters and digits in .env}@postgres:5432/localens
    REDIS_URL: redis://redis:6379
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  proxy:
    image: nginx:1.28-alpine
    restart: unless-stopped
    ports:
      - '${LOCALENS_LISTEN:-127.0.0.1:3000}:80'
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro
      - ./deploy/compose/upstream.conf:/etc/nginx/conf.d/upstream.conf:ro
    depends_on:
      web:
        condition: service_healthy

  web:
    <<: *localens
    command: web
    deploy:
      replicas: 2

  worker:
    <<: *localens
    command: worker

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: localens
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put random letters and digits in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, on which the server that only sets up the database does not listen.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, localens]
      interval: 2s
      retries: 30

  redis:
    image: redis:8-alpine
    restart: unless-stopped
    # It needs no disk: jobs that it loses are queued again from Postgres.
    command: [redis-server, --save, '', --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

volumes:
  postgres:
