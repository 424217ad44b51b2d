ALTER TABLE "findings" ADD COLUMN "package" text;--> statement-breakpoint
ALTER TABLE "reports" ADD COLUMN "packages" jsonb DEFAULT '[]'::jsonb NOT NULL;