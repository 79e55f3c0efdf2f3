export { isMentionOf } from './charset-names';
export { MentionFinder, type Mention } from './finder';
