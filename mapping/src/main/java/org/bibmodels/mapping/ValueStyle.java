package org.bibmodels.mapping;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value.Style;

/** Keeps the classes that Immutables generates out of the API. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.SOURCE)
@Style(
    visibility = Style.ImplementationVisibility.PACKAGE,
    jdkOnly = true,
    allowedClasspathAnnotations = Override.class)
@interface ValueStyle {}
