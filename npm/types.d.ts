/** Expanded, with `*` and `^`. In a basis it is monic, with its marked term first. */
export type Polynomial = string;
/** Integers of any size, in decimal. */
export type Vector = string[];

export type Algorithm =
  | "standard"
  | "generic"
  | "perturbed"
  | "deterministic"
  | "fractal"
  | "fglm"
  | "buchberger"
  | "hilbert"
  | "auto";

export interface Budget {
  /** Give up after this many seconds. */
  timeout?: number;
}

/** What every function of `fanwalk/worker` takes besides its own options. */
export interface Watch {
  /** Aborting ends the work at once, and the call rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears how far the work has got, as in "12 cones found", at most ten times a second. */
  onProgress?: (words: string) => void;
}

export interface StepWatch {
  /**
   * Hears each step as it is made. An index that comes again replaces that step and all later
   * ones, as after an unlucky prime. The result's `steps` are final.
   */
  onStep?: (step: Step, index: number) => void;
}

export interface WalkOptions extends Budget {
  /** `standard` by default. */
  algorithm?: Algorithm;
  /** Whether each step carries its basis. Every step is then proved. */
  steps?: boolean;
  /** False allows probabilistic methods, and skips the proof. The default is true. */
  proof?: boolean;
  /** With these, the result is the basis of the elimination ideal alone. */
  eliminate?: string[];
  /** How many rows of each order the perturbed walk uses. The default is all. */
  startDegree?: number;
  targetDegree?: number;
}

/** What an answer has if the problem has parameters. Its polynomials then have no denominators. */
export interface Generic {
  parameters?: string[];
  /** The answer holds for all values at which none of these vanishes. */
  assumes?: Polynomial[];
}

export interface Cases {
  vars: string[];
  parameters: string[];
  field: string;
  order: string;
  /** False if time ran out. The cases are then right, but leave some values out. */
  complete: boolean;
  seconds: number;
  cases: Case[];
}

/** It holds where all of `zero` vanish and not all of `nonzero` do. */
export interface Case {
  zero: Polynomial[];
  nonzero: Polynomial[];
  /** Made monic, it is the reduced basis for the target order. No marked term vanishes. */
  basis: Polynomial[];
  /** The same conditions in factors: all of one component vanish, and all of no exception. */
  components: Polynomial[][];
  exceptions: Polynomial[][];
  /** The position of the more general case whose equations this one adds to. */
  parent: number | null;
  /** That of the solutions, or -1 if there are none. */
  dimension: number;
  /** Their number with multiplicity, in decimal, unless there are infinitely many. */
  solutions: string | null;
  /** Values of the parameters at which it holds, as in `-3/5`, if some were found. */
  point: string[] | null;
}

export interface Walk extends Generic {
  /** The conditions on the parameters, as the line `where:` has them. */
  where?: string[];
  /** The field and the target order, as a problem writes them. */
  field: string;
  order: string;
  vars: string[];
  /** The reduced basis for the target order, always proved. */
  basis: Polynomial[];
  seconds: number;
  steps: Step[];
  /** The algorithm that ran, and why `auto` picked it. */
  algorithm: Exclude<Algorithm, "auto">;
  reason: string | null;
  /** How many primes the basis was reconstructed from, or 0. */
  primes: number;
  /** False if the options waived the proof. */
  proved: boolean;
}

export interface Step {
  changed: boolean;
  weight: Vector | null;
  /** The inner normal of the facet by which the cone is left. */
  facet: Vector | null;
  /** False if primes merely agree on this step. */
  proved: boolean;
  note?: string;
  basis?: Polynomial[];
}

export interface FanOptions extends Budget {
  /** Stop after this many cones, or with symmetry this many orbits. */
  limit?: number;
  universal?: boolean;
  faces?: boolean;
  polytope?: boolean;
}

export interface Fan extends Generic {
  vars: string[];
  seconds: number;
  complete: boolean;
  /** The number of cones, with orbits counted in full. */
  count: number;
  cones: Cone[];
  universal?: Polynomial[];
  /** The f-vector, from the origin up. */
  faces?: number[];
  /** Which polytope the cones' vertices belong to. */
  polytope?: string;
}

export interface Cone {
  basis: Polynomial[];
  initial: Polynomial[];
  rays: Vector[];
  facets: Vector[];
  /** For each facet, the index of the cone behind it. */
  flips: (number | null)[];
  orbit: number;
  vertex?: Vector;
}

export interface DrawOptions extends Omit<WalkOptions, "steps" | "proof"> {
  /** `fan` by default, which from four variables on is a slice. */
  figure?: "fan" | "tetrahedron" | "strip" | "staircase" | "polytope";
  /** Show the basis after this many changes. The default is 0. */
  step?: number;
  /** What the colour of a cone tells. The default is `visited`. */
  colour?: "visited" | "degree" | "size" | "terms";
  /** Draw the graph of flips over the cones. */
  flips?: boolean;
  /** Light the walls and vertices that belong to the tropical variety. */
  tropical?: boolean;
  /** Rescale the axes to open up the step's cone. */
  lens?: boolean;
  /** Zoom to the step's cone. */
  fit?: boolean;
  /** The weight that spans the slice with σ and τ, as in `"1, 2, 3, 4"`. */
  third?: string;
  /** Turn the slice about the path, by this many degrees. */
  turn?: number;
  /** In pixels, from 240 to 8000. The default is 720 by 640. */
  width?: number;
  height?: number;
  /** Look for the cones around the path for this many seconds, then draw those found. The default is 20. */
  explore?: number;
}

export interface TropicalWeightOptions extends Budget {
  /** Initial forms take the least weight, and not the largest. */
  min?: boolean;
}

export interface TropicalOptions extends TropicalWeightOptions {
  /** Count the faces even if there are very many. */
  faces?: boolean;
  /** Also give the generators' prevariety, and whether they are a tropical basis. */
  prevariety?: boolean;
}

export interface PolyhedralFan<C = PolyhedralCone> {
  /** -1 if it is empty. */
  dimension: number;
  pure: boolean;
  /** The f-vector, from the lineality space up. Null if there are too many faces to count unasked. */
  faces: number[] | null;
  /** A basis of the lineality space, to which the rays are orthogonal. */
  lineality: Vector[];
  rays: Vector[];
  /** The maximal ones. */
  cones: C[];
}

export interface PolyhedralCone {
  rays: Vector[];
  /** The rays' positions among those of the fan. */
  indices: number[];
  dimension: number;
}

/** A multiplicity past 2^53 is given in decimal, as a string. */
export interface Tropical extends PolyhedralFan<PolyhedralCone & { multiplicity: number | string }> {
  vars: string[];
  field: string;
  convention: "max" | "min";
  seconds: number;
  /** `excess` is a weight of the prevariety that is not in the variety. */
  prevariety?: PolyhedralFan & { tropicalBasis: boolean; excess: Vector | null };
}

export interface TropicalWeight {
  vars: string[];
  weight: string[];
  member: boolean;
  /** The initial ideal's reduced basis for grevlex. */
  initial: Polynomial[];
  /** A monomial of the initial ideal, and an element of the ideal with that initial form. */
  monomial: Polynomial | null;
  witness: Polynomial | null;
}

export interface QuestionOptions extends Budget {
  /** False allows probabilistic methods, and the result then has `proved: false`. */
  proof?: boolean;
}

export interface InfoOptions extends QuestionOptions {
  /** The order for normal forms. The default is the start order. */
  order?: string;
  /** Reduce this, and write it in the generators if it lies in the ideal. */
  polynomial?: string;
}

export interface Ideal extends Generic {
  vars: string[];
  basis: Polynomial[];
}

/** Numbers past 2^53 are given in decimal, as strings. */
export interface Info extends Ideal {
  unit: boolean;
  dimension: number;
  degree: number | string;
  homogeneous: boolean;
  hilbert: { series: string; function: (number | string)[]; polynomial: string };
  /** A positive weight that gives this basis. */
  weight: Vector;
  standardMonomials: { list: Polynomial[]; complete: boolean };
  independentSets: { list: string[][]; complete: boolean };
  deformation?: { parameter: string; basis: Polynomial[] };
  normalForm?: Polynomial;
  member?: boolean;
  generators?: Polynomial[];
  cofactors?: Polynomial[];
}

export interface SolveOptions extends QuestionOptions {
  /** How many significant digits to prove. */
  digits?: number;
  /** Leave out the bases, which take far longer than the points. */
  points?: boolean;
}

export interface Solved {
  vars: string[];
  dimension: number;
  /** Null if there are infinitely many. `free` then names independent variables. */
  solutions: Solution[] | null;
  proved?: false;
  free?: string[];
}

export interface Solution {
  point: string[];
  real: boolean;
  multiplicity: number;
  exact: boolean;
}

export interface EliminateOptions extends QuestionOptions {
  /** The default is the variables that the target order weighs first. */
  vars?: string[];
}

export interface Eliminated extends Ideal {
  eliminated: string[];
  seconds: number;
}

export interface Packing {
  /** How many of each weight. */
  counts: number[];
  /** How far they stay below the total. */
  shortfall: number;
  cost?: string;
  normalForm: Polynomial;
}

export interface Split {
  vars: string[];
  systems: { basis: Polynomial[]; dimension: number }[];
}
