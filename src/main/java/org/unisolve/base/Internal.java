package org.unisolve.base;

import java.lang.annotation.Documented;

/** Public only so that Unisolve's other packages can reach it. It is not part of the API, and may change in any release. */
@Documented
public @interface Internal {}
