/**
 * A paid action and a provider as someone else would write them, against the Java names of commit
 * e98da16. They are never edited: if they no longer compile or work, a promise has been broken.
 */
package example.extension;
