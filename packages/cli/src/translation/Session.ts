import type { Note } from '@localens/engine';
import type { GlossaryTerm } from '@localens/engine/glossary';
import { type Remote, connectRemote } from '../connection/connectRemote.ts';
import type { Context } from '../context.ts';
import { createGlossaryLoader } from '../glossary/createGlossaryLoader.ts';
import type { LocalProject } from '../openProject.ts';
import type { Progress } from '../terminal/progress.ts';
import type { Part } from './openParts.ts';
import type { RunOptions } from './options.ts';

/** What the steps of one `run` or `review` share. Nothing is asked of a server until a step needs it. */
export class Session {
  readonly project: LocalProject;
  readonly options: RunOptions;
  readonly context: Context;
  readonly progress: Progress;
  readonly notes: Note[] = [];
  private readonly remotes = new Map<string | undefined, Promise<Remote>>();
  private readonly glossaries = new Map<string, Promise<GlossaryTerm[]>>();

  constructor(project: LocalProject, options: RunOptions, context: Context, progress: Progress) {
    this.project = project;
    this.options = options;
    this.context = context;
    this.progress = progress;
  }

  notice(message: string): void {
    if (!this.notes.some((note) => note.message === message)) this.notes.push({ level: 'notice', message });
  }

  connect({ config }: Part): Promise<Remote> {
    const { options, progress, context } = this;
    const { project } = config;
    const remote = this.remotes.get(project) ?? connectRemote({ config, options, progress }, context);
    this.remotes.set(project, remote);
    return remote;
  }

  /** A server knows its own terms, so what is sent to one is `offline`. */
  glossaryOf(part: Part, { offline }: { offline: boolean }): Promise<GlossaryTerm[]> {
    const id = JSON.stringify([part.path, !part.files, offline]);
    const terms = this.glossaries.get(id) ?? this.loadGlossary(part, offline);
    this.glossaries.set(id, terms);
    return terms;
  }

  private async loadGlossary(
    { config, sourceLocale, locales }: Part,
    offline: boolean,
  ): Promise<GlossaryTerm[]> {
    const load = createGlossaryLoader(this.project, { ...this.options, offline }, this.context);
    const { terms, notes } = await load({ config, sourceLocale, locales: [sourceLocale, ...locales] });
    for (const { level, message } of notes) if (level === 'notice') this.notice(message);
    return terms;
  }
}
