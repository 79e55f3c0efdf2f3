export const EDITION: 'full' | 'small' = 'small';
