/** The context of each phone, as numbers for the trees and as full-context labels for people. */
package marytts.hsmm.label;
