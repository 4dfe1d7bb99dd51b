export type Tone = 'neutral' | 'accent' | 'good' | 'warning' | 'danger';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers alone, as in a table's cell. */
  hideLabel?: boolean;
  hint?: string;
  error?: string;
}
