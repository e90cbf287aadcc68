import { Injectable } from '@nestjs/common';
import { type Doc, DocumentStore, edgeCollection, type EdgeCollection, type Link } from '#storage';
import type { FamilyInput } from '../families/family.dto.js';
import { families } from '../families/family.repository.js';
import type { SpeciesInput } from '../species/species.dto.js';
import { species } from '../species/species.repository.js';
import type { Compatibility, FamilyCompatibility, FamilyPestRisk, Incompatibility } from './companion.dto.js';

const speciesPairs = <T>(name: string, noun: string) =>
  edgeCollection<T, SpeciesInput, SpeciesInput>(name, { noun, prefix: 'pair', from: species, to: species });
const familyPairs = <T>(name: string, noun: string) =>
  edgeCollection<T, FamilyInput, FamilyInput>(name, { noun, prefix: 'pair', from: families, to: families });

export const compatibleSpecies = speciesPairs<Compatibility>('compatible_species', 'compatible pair');
export const incompatibleSpecies = speciesPairs<Incompatibility>('incompatible_species', 'incompatible pair');
export const compatibleFamilies = familyPairs<FamilyCompatibility>('compatible_families', 'compatible family pair');
export const incompatibleFamilies = familyPairs<Incompatibility>('incompatible_families', 'incompatible family pair');
export const familyPestRisks = familyPairs<FamilyPestRisk>('family_pest_risks', 'shared pest risk');

interface Partner<T, Node> {
  edge: Doc<T & Link>;
  node: Doc<Node>;
}

/** These relations are symmetric, and each pair is stored once, in either direction. */
@Injectable()
export class CompanionRepository {
  constructor(private readonly store: DocumentStore) {}

  /** The other end of every pair that has `key`: `partners(incompatibleSpecies, key)`. */
  async partners<T, Node>(pairs: EdgeCollection<T, Node, Node>, key: string): Promise<Partner<T, Node>[]> {
    const outbound = await this.store.outbound<T, Node, Node>(pairs, key);
    const inbound = await this.store.inbound<T, Node, Node>(pairs, key);
    return [...outbound, ...inbound.filter(({ node }) => node.key !== key)];
  }
}
