/** A name with one value or several. One without any is left out. */
type Fact = readonly [name: string, value: string | string[] | null | undefined];

export function Facts({ facts }: { facts: Fact[] }) {
  const stated = facts.filter(([, value]) => value?.length);
  if (stated.length === 0) return null;
  return (
    <dl className="facts">
      {stated.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          {[value].flat().map((line, index) => (
            <dd key={index}>{line}</dd>
          ))}
        </div>
      ))}
    </dl>
  );
}
