/** What a language module provides, and the pipeline that runs its stages in order. */
package marytts.language.common;
