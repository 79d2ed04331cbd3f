/** One step of a method. Edges are flat pairs of indices into the replay's points. */
export interface ReplayStep {
  /** What happened, in a few words: "Swap a diagonal". */
  note: string
  removed: number[]
  added: number[]
  /** Edges that the method is working toward or looking at, which need not be in the mesh. */
  focus: number[]
}

/** A method's or an edit's work, as the edges before it and the changes to them. */
export interface Replay {
  points: Float64Array
  initialEdges: Uint32Array
  steps: ReplayStep[]
}
