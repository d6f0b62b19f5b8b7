/** A small trainable sequence tagger, for word classes and word segmentation. */
package marytts.language.common.tagger;
