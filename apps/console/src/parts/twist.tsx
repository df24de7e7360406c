import type { JSX } from 'preact';

interface TwistProps {
  /** What it shows and hides. */
  readonly label: string;
  readonly isOpen: boolean;
  setOpen(isOpen: boolean): void;
}

/** Opens and closes a node of a tree. */
export function Twist({ label, isOpen, setOpen }: TwistProps): JSX.Element {
  return (
    <button type="button" class="twist" aria-label={label} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
  );
}
