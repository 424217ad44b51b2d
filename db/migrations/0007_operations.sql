CREATE TYPE "public"."process_role" AS ENUM('all', 'web', 'worker');--> statement-breakpoint
CREATE TYPE "public"."sample_step" AS ENUM('checking', 'pushing', 'learning', 'publishing', 'done', 'failed');--> statement-breakpoint
CREATE TABLE "audit_entries" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit_entries_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"organization_id" uuid,
	"project" text,
	"action" text NOT NULL,
	"actor_type" text NOT NULL,
	"actor_name" text,
	"actor_email" text,
	"actor_token" text,
	"details" jsonb NOT NULL,
	"changes" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "processes" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"role" "process_role" NOT NULL,
	"hostname" text NOT NULL,
	"port" integer NOT NULL,
	"pid" integer NOT NULL,
	"version" text NOT NULL,
	"started_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"seen_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "samples" (
	"project_id" uuid PRIMARY KEY NOT NULL,
	"step" "sample_step" DEFAULT 'checking' NOT NULL
);
--> statement-breakpoint
DROP INDEX "translations_wide_search";--> statement-breakpoint
ALTER TABLE "rate_limits" ALTER COLUMN "count" SET DATA TYPE double precision;--> statement-breakpoint
ALTER TABLE "instance_settings" ADD COLUMN "secret_fingerprint" text;--> statement-breakpoint
ALTER TABLE "jobs" ADD COLUMN "request_id" text;--> statement-breakpoint
ALTER TABLE "jobs" ADD COLUMN "started_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "organizations" ADD COLUMN "deletion" jsonb;--> statement-breakpoint
ALTER TABLE "projects" ADD COLUMN "findings_kept_days" integer DEFAULT 180;--> statement-breakpoint
ALTER TABLE "reports" ADD COLUMN "findings_pruned_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD COLUMN "topic" text;--> statement-breakpoint
ALTER TABLE "audit_entries" ADD CONSTRAINT "audit_entries_organization_id_organizations_id_fk" FOREIGN KEY ("organization_id") REFERENCES "public"."organizations"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "samples" ADD CONSTRAINT "samples_project_id_projects_id_fk" FOREIGN KEY ("project_id") REFERENCES "public"."projects"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_entries_organization_id_id_index" ON "audit_entries" USING btree ("organization_id","id");--> statement-breakpoint
CREATE INDEX "audit_entries_created_at_index" ON "audit_entries" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "device_codes_user_id_index" ON "device_codes" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "alert_incidents_context_source_id_index" ON "alert_incidents" USING btree ("context_source_id");--> statement-breakpoint
CREATE INDEX "alert_rules_project_id_index" ON "alert_rules" USING btree ("project_id");--> statement-breakpoint
CREATE INDEX "analyses_report_id_index" ON "analyses" USING btree ("report_id");--> statement-breakpoint
CREATE INDEX "digest_mailings_user_id_index" ON "digest_mailings" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "keys_short_search" ON "keys" USING gin ("project_id",((string_to_array(translate(lower("name"), ' aeinorst', ''), null) || case when lower("name") ~ '[^[:alnum:] ]{2}' then array_remove(string_to_array(regexp_replace(regexp_replace(lower("name"), '[[:alnum:] ]+', ' ', 'g'), '[^ ]', '\& \&', 'g'), ' '), '') end) collate "C"),((string_to_array(translate(lower("source"), ' aeinorst', ''), null) || case when lower("source") ~ '[^[:alnum:] ]{2}' then array_remove(string_to_array(regexp_replace(regexp_replace(lower("source"), '[[:alnum:] ]+', ' ', 'g'), '[^ ]', '\& \&', 'g'), ' '), '') end) collate "C"));--> statement-breakpoint
CREATE INDEX "machine_runs_author_id_index" ON "machine_runs" USING btree ("author_id");--> statement-breakpoint
CREATE INDEX "invitations_invited_by_index" ON "invitations" USING btree ("invited_by");--> statement-breakpoint
CREATE INDEX "api_keys_project_id_index" ON "api_keys" USING btree ("project_id");--> statement-breakpoint
CREATE INDEX "api_keys_created_by_index" ON "api_keys" USING btree ("created_by");--> statement-breakpoint
CREATE INDEX "channels_release_id_index" ON "channels" USING btree ("release_id");--> statement-breakpoint
CREATE INDEX "reports_with_findings" ON "reports" USING btree ("project_id","created_at") WHERE "reports"."findings_pruned_at" is null;--> statement-breakpoint
CREATE INDEX "review_runs_author_id_index" ON "review_runs" USING btree ("author_id");--> statement-breakpoint
CREATE INDEX "review_tasks_key_id_index" ON "review_tasks" USING btree ("key_id");--> statement-breakpoint
CREATE INDEX "changes_by_author" ON "changes" USING btree ("author_id") WHERE "changes"."author_id" is not null;--> statement-breakpoint
CREATE INDEX "comments_by_author" ON "comments" USING btree ("author_id") WHERE "comments"."author_id" is not null;--> statement-breakpoint
CREATE INDEX "conflicts_by_author" ON "conflicts" USING btree ("author_id") WHERE "conflicts"."author_id" is not null;--> statement-breakpoint
CREATE INDEX "translations_by_finding" ON "translations" USING gin ("language_id","findings" jsonb_path_ops) WHERE "translations"."findings" is not null;--> statement-breakpoint
CREATE INDEX "translations_short_search" ON "translations" USING gin ("language_id",((string_to_array(translate(lower("text"), ' aeinorst', ''), null) || case when lower("text") ~ '[^[:alnum:] ]{2}' then array_remove(string_to_array(regexp_replace(regexp_replace(lower("text"), '[[:alnum:] ]+', ' ', 'g'), '[^ ]', '\& \&', 'g'), ' '), '') end) collate "C")) WHERE "translations"."text" is not null;--> statement-breakpoint
CREATE INDEX "webhook_endpoints_project_id_index" ON "webhook_endpoints" USING btree ("project_id");