package giveway;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks what is public only so that Giveway's own packages can share it. It is not API. */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface Internal {}
