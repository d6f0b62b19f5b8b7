/**
 * The command that trains the text models. A trainer lies in the package of the classes whose model
 * it makes, so that those need not be public.
 */
package marytts.trainers;
