import { notFound } from 'next/navigation';

// Without this, an unknown path gets the built-in English page, not the translated one.
export default function UnknownPath(): never {
  notFound();
}
