// A repository as others see it: small parts, each of which provides or needs something that it does not wire itself.
import type { GraphNode, NodeId, Site, Step } from '../api/index.js';
import type { Analysis } from './analysis.js';
import type { Demand, Offer } from './contract.js';
import type { Opening, Supply } from './deployment.js';
import type { Doubt } from './doubt.js';
import type { Read } from './read.js';

interface Owned {
  /** Set once the part has been taken into another repository's run. */
  repo?: string;
}

/** A deployment of an image that its own repository does not build. */
export interface DeploymentPart extends Owned {
  kind: 'deployment';
  id: NodeId;
  setId: string;
  label: string;
  platform: string;
  site: Site;
  image: string;
  /** Its image is worked out on deploying, so `image` is only the deployment's own name. */
  computed?: boolean;
  released: boolean;
  /** Where it replaces the image's command: the names of the source files that its own command mentions. */
  starts?: string[];
  supplies: Supply[];
  openings: Opening[];
  providedExternally: string[];
}

export interface ImageName {
  image: string;
  /** A build names it; it is the repository's own name; or it follows from a folder or a package. */
  basis: 'build' | 'repository' | 'layout';
}

/** An image that the repository builds, with what its default command reads. */
export interface ImagePart extends Owned {
  kind: 'image';
  names: ImageName[];
  /** The folder that it is built from. */
  context: string;
  site: Site;
  /** The names of the source files that its default command starts. */
  starts: string[];
  doubts: Doubt[];
  evidence: Step[];
  supplies: Supply[];
  openings: Opening[];
  assigned: string[];
  reads: Read[];
}

/** An output of a Terraform root. */
export interface OutputPart extends Owned {
  kind: 'output';
  node: GraphNode;
}

/** A read that nothing in its own repository accounts for. */
export interface ReadPart extends Owned {
  kind: 'read';
  read: Read;
  /** The images that hold it. Where one of them is deployed, the wiring decides and the name does not. */
  images: string[];
  /** Compose runs it, which may be all that ever does. */
  composed: boolean;
}

/** How a Terraform state, a ConfigMap or a Secret is found. Unknown parts are `*`. */
export interface Address {
  type: 'state' | 'configmap' | 'secret';
  /** A state's key, or an object's name. */
  name: string;
  /** A state's bucket, or an object's namespace. */
  place?: string;
}

/** A state with its outputs, or an object with its keys. */
export interface HolderPart extends Owned {
  kind: 'holder';
  address: Address;
  node: GraphNode;
  members: GraphNode[];
  /** It has no members but these. */
  complete: boolean;
  /** Its own repository uses it, so it need not be meant for any other. */
  usedAtHome: boolean;
}

/** A use of a holder that its own repository does not define. */
export interface ReferencePart extends Owned {
  kind: 'reference';
  address: Address;
  /** Absent where the whole holder is asked for. */
  member?: string;
  source: GraphNode;
  site: Site;
  optional: boolean;
  doubts?: Doubt[];
}

/** These two serve every shared contract, whose kind `contract` names. */
export type OfferPart = Owned & Offer & { kind: 'offer'; contract: string };
export type DemandPart = Owned & Demand & { kind: 'demand'; contract: string };

export type Part =
  DeploymentPart | ImagePart | OutputPart | ReadPart | HolderPart | ReferencePart | OfferPart | DemandPart;

/** The words and rules for one type of holder. */
export interface HolderKind {
  noun: string;
  memberNoun: string;
  edgeRule: string;
  /** The rule that a reference breaks where its member, or else its whole holder, is missing. */
  ruleFor(member: string | undefined): string;
  /** The id that a member would have. Both ids are without their scope. */
  memberId(holder: NodeId, member: string): NodeId;
}

/** What a format provides to other repositories, and needs from them. */
export interface Sharing {
  parts(analysis: Analysis): Part[];
  holders: Partial<Record<Address['type'], HolderKind>>;
}

export function partsOfKind<Kind extends Part['kind']>(
  parts: Part[],
  kind: Kind,
): Extract<Part, { kind: Kind }>[] {
  return parts.filter((part): part is Extract<Part, { kind: Kind }> => part.kind === kind);
}

/** Whether one of the two is this repository's. What two others do to each other is for their runs to judge. */
export function involvesUs(a: Part, b: Part): boolean {
  return a.repo === undefined || b.repo === undefined;
}
