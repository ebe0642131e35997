export type { Crate, SourceFile } from '../crate/crate.js';
export type { Model } from '../semantics/model.js';
export * from '../semantics/names/index.js';
export * from '../semantics/types/index.js';
export { Node, between, spanning, withOwnLines, withSpaceAfter, type Span } from '../syntax/node.js';
export { MODERN, isBefore, isBetween, type Release } from '../syntax/release.js';
export { code, joined, type Code } from './code.js';
export { defineRule } from './rule.js';
export type { Catalogue, Context, Edit, Phase, Rule, RuleDescription, Step, Visitor } from './rule.js';
