import {
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  NotebookDocuments,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type Diagnostic,
  type DocumentFormattingParams,
  type InitializeParams,
  type InitializeResult,
  type Range,
  type ServerCapabilities,
  type TextEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CONFIG_FILE_NAMES } from "../files/config/names.js";
import { ConfigError, toProblem } from "../files/errors.js";
import { VERSION } from "../files/version.js";
import { ParseError } from "../format/errors.js";
import { OptionError } from "../styles/option-error.js";
import { syntaxDiagnostics } from "./diagnostics.js";
import { formattingEdits, forNeovim } from "./formatting.js";
import type { Lifecycle } from "./lifecycle.js";
import { Notices } from "./notices.js";
import { CELL_SCHEME, configOf, otherFormatOfDocument, pathOf, subjectOf, type Subject } from "./subject.js";
import { WorkspaceFolders } from "./workspace-folders.js";

/** Code is half written at most keystrokes, so errors are shown only after a pause. */
const TYPING_PAUSE_MS = 200;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  notebookDocumentSync: { notebookSelector: [{ notebook: "*", cells: [{ language: "julia" }] }] },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: { rangesSupport: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const SKIP_REASONS = {
  ignored: "the config ignores it",
  "markdown-off": "Markdown is formatted only where the config has format_markdown = true",
  "notebooks-off": "the config has format_notebooks = false",
  "other-format": "it is not Julia",
} as const;

export class Server {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly notebooks = new NotebookDocuments(this.documents);
  private readonly pendingChecks = new Map<string, NodeJS.Timeout>();
  private readonly folders = new WorkspaceFolders();
  private readonly notices: Notices;
  private client: InitializeParams | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly lifecycle: Lifecycle,
  ) {
    this.notices = new Notices(connection);
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onInitialized(() => this.watchConfigs());
    connection.onShutdown(() => this.shutDown());
    connection.onDidChangeWatchedFiles(() => documents.keys().forEach((uri) => this.checkSoon(uri)));
    connection.onDocumentFormatting((params) => this.format(params));
    connection.onDocumentRangeFormatting((params) => this.format(params, [params.range]));
    connection.onDocumentRangesFormatting((params) => this.format(params, params.ranges ?? []));
    documents.onDidChangeContent(({ document }) => this.checkSoon(document.uri));
    documents.onDidClose(({ document }) => this.close(document.uri));
    documents.listen(connection);
    this.notebooks.listen(connection);
    connection.listen();
  }

  private initialize(params: InitializeParams): InitializeResult {
    this.client = params;
    this.folders.initialize(params);
    // Not sooner, since the protocol library has just put a handler of its own here.
    this.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
      this.folders.change(event),
    );
    this.lifecycle.phase = "running";
    return { capabilities: CAPABILITIES, serverInfo: { name: "jlformat", version: VERSION } };
  }

  private shutDown(): void {
    this.lifecycle.phase = "stopped";
    for (const check of this.pendingChecks.values()) clearTimeout(check);
  }

  /** Only so that a file's errors go as soon as it is ignored: formatting always reads the config anew. */
  private watchConfigs(): void {
    if (!this.client?.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = CONFIG_FILE_NAMES.map((name) => ({ globPattern: `**/${name}` }));
    void this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
  }

  private subject(uri: string): Subject | undefined {
    const document = this.documents.get(uri);
    return document && subjectOf(document, this.notebooks.findNotebookDocumentForCell(uri)?.uri);
  }

  /** A failure gives no edits, and no error response, which editors would show at every save. */
  private format({ textDocument, options }: DocumentFormattingParams, ranges?: readonly Range[]): TextEdit[] {
    const subject = this.subject(textDocument.uri);
    if (!subject) return this.decline(textDocument.uri);
    const name = subject.path ?? textDocument.uri;
    try {
      const config = configOf(subject, this.folders.first, options);
      if (config.file) this.notices.resolved(config.file);
      for (const warning of config.warnings) this.notices.warning(warning);
      if (config.skip) {
        this.connection.console.info(`${name}: skipped, since ${SKIP_REASONS[config.skip]}`);
        return [];
      }
      const edits = formattingEdits(subject, config.options, ranges);
      this.notices.resolved(name);
      return this.client?.clientInfo?.name === "Neovim" ? forNeovim(edits, subject.document) : edits;
    } catch (error) {
      // A syntax error is marked in the text already. Editors ask for ranges unbidden, as on pasting.
      const isRefusedRange = error instanceof OptionError && error.option === "lines";
      if (isRefusedRange) this.connection.console.info(`${name}: skipped, since ${error.message}`);
      else if (!(error instanceof ParseError)) this.notices.failure(toProblem(error, name));
      return [];
    }
  }

  private decline(uri: string): TextEdit[] {
    const document = this.documents.get(uri);
    const reason = document && !uri.startsWith(CELL_SCHEME) && otherFormatOfDocument(document);
    if (reason)
      this.notices.warning({ name: "Warning", path: pathOf(uri) ?? uri, message: `skipped: ${reason}` });
    return [];
  }

  private checkSoon(uri: string): void {
    clearTimeout(this.pendingChecks.get(uri));
    const check = (): void => {
      this.pendingChecks.delete(uri);
      const version = this.documents.get(uri)?.version;
      void this.connection.sendDiagnostics({ uri, version, diagnostics: this.diagnose(uri) });
    };
    this.pendingChecks.set(uri, setTimeout(check, TYPING_PAUSE_MS));
  }

  /** Ignored files are often templates or wrong on purpose, so they get no errors. */
  private diagnose(uri: string): Diagnostic[] {
    const subject = this.subject(uri);
    if (subject?.language !== "julia" || this.isIgnored(subject)) return [];
    return syntaxDiagnostics(subject.document);
  }

  private isIgnored(subject: Subject): boolean {
    try {
      return configOf(subject, this.folders.first).skip !== null;
    } catch (error) {
      if (error instanceof ConfigError) return false;
      throw error;
    }
  }

  private close(uri: string): void {
    clearTimeout(this.pendingChecks.get(uri));
    this.pendingChecks.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }
}
