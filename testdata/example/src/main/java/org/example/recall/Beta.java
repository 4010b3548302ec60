package org.example.recall;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/// Marks a part of the API that may still change.
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Beta {}
