import { Injectable } from '@nestjs/common';
import { type Embedded, Embedder, type Space } from '../embedding/embedder.js';
import { closest } from '../vectors/cosine.js';

/** Everyday subjects that borrow gardening's words: roots, spots, viruses, feeding. */
const SUBJECTS = [
  'I feel ill and have symptoms, should I see a doctor?',
  'My skin, hair or teeth have a problem.',
  'What should a person eat and drink to stay healthy?',
  'How do I look after a baby or a child?',
  'My pet is sick and needs a vet.',
  'How do I cook this dish in the kitchen?',
  'How do I clean the bathroom, the floor or my clothes?',
  'How do I repair or replace something in the house?',
  'My computer, phone or printer does not work.',
  'How do I write code and use this software?',
  'My car or bicycle has broken down.',
  'How do I solve this problem in mathematics?',
  'A question about physics, energy and technology.',
  'How much money does it cost, and what about taxes and investing?',
  'A question about history, politics, family or countries.',
  'Tell me about sports, games, music and films.',
  'A question about astronomy, geography or the sky.',
  'The heating, plumbing or wiring at home has a fault.',
  'Which appliance, furniture or spare part should I buy?',
  'How long does this food take to cook, and how long does it keep?',
  'A question about the office, paperwork, law or my job.',
  'What does this word mean, and how is it translated?',
  'When is the holiday, and where should I travel?',
];

/** A question that is closer to one of these subjects than to any passage is not about plants, whatever its words. */
@Injectable()
export class OtherSubjects {
  private known: { space: string; vectors: Promise<Float32Array[]> } | undefined;

  constructor(private readonly embedder: Embedder) {}

  /** The cosine of the closest subject. Null for a model whose cosines are not known, or that has just failed. */
  async closest({ vector, space }: Embedded): Promise<number | null> {
    if (!this.embedder.profile.isCalibrated) return null;
    const subjects = await this.vectorsIn(space);
    return subjects.length > 0 ? closest(vector, subjects) : null;
  }

  private async vectorsIn(space: Space): Promise<Float32Array[]> {
    if (this.known?.space !== space.id)
      this.known = { space: space.id, vectors: this.embedder.embedQuestions(SUBJECTS, space) };
    return this.known.vectors.catch(() => {
      this.known = undefined;
      return [];
    });
  }
}
