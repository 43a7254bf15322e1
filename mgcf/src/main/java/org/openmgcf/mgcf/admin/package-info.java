/**
 * The HTTP interface for operators and monitors. It runs on threads of its own, and asks the call thread only for
 * a snapshot.
 */
@NullMarked
package org.openmgcf.mgcf.admin;

import org.jspecify.annotations.NullMarked;
