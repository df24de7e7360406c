export { CLOSURE_NAMESPACE } from './alignment/conditions.ts';
export { relationAtom } from './atoms.ts';
export * from './link.ts';
export { readLinks } from './read-links.ts';
export { isStandardTerm, SourceFinder } from './source-finder.ts';
