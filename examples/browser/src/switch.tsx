interface SwitchProps<Key extends string> {
  label: string;
  choices: Record<Key, { name: string }>;
  value: Key;
  onChange: (value: Key) => void;
}

/** A row of radio buttons. */
export function Switch<Key extends string>({ label, choices, value, onChange }: SwitchProps<Key>) {
  return (
    <fieldset className="switch">
      <legend>{label}</legend>
      <div>
        {(Object.keys(choices) as Key[]).map((key) => (
          <label key={key}>
            <input
              type="radio"
              name={label}
              checked={key === value}
              onChange={() => onChange(key)}
            />
            {choices[key].name}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
