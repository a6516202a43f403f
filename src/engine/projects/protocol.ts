import type { FoundProject, Project } from '../../plan/files/project-file';
import type { Reply } from '../protocol';

export type { FoundProject, Project };

/** Where a project lives. */
export interface ProjectPlace {
  /** The file's name without its extension; empty for work that has never been saved. */
  name: string;
  /** The path that opens it again. */
  file?: string;
  /** True where only the browser knows the planner's own file. Saving is then a download, and `file` is our copy. */
  download: boolean;
}

export interface RecentProject extends ProjectPlace {
  file: string;
  usedAt: number;
}

/** Work that a window left unsaved. */
export interface Recovery {
  id: string;
  savedAt: number;
  place: ProjectPlace;
  project: FoundProject;
}

export interface ProjectCalls {
  openProject(file: string): Promise<Reply<{ project: FoundProject; place: ProjectPlace }>>;
  /** Takes `chosen` for the missing file `wanted`, and looks beside it for the others. */
  relinkProject(project: FoundProject, wanted: string, chosen: string): Promise<Reply<FoundProject>>;
  /** `warning` says why a project that was saved will not be among the recent ones. */
  saveProject(
    project: Project,
    file: string,
    before: ProjectPlace,
  ): Promise<Reply<{ place: ProjectPlace; warning?: string }>>;
  recentProjects(): Promise<Reply<RecentProject[]>>;
  /** Takes a project off the list, and leaves its file alone. */
  forgetProject(file: string): Promise<Reply<null>>;
  /** `id` is a UUID of the window's choosing. */
  autosave(id: string, project: Project, place: ProjectPlace): Promise<Reply<null>>;
  discardAutosave(id: string): Promise<Reply<null>>;
  recoveries(): Promise<Reply<Recovery[]>>;
}
