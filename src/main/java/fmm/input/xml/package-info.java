/** XML, read without any DTD or entity. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.xml;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
