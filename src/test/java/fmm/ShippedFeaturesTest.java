package fmm;

import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;

/** Runs the shipped features the way Maven or an IDE runs anyone's. */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories("features")
@ExcludeTags("slow")
@ConfigurationParameter(key = Constants.GLUE_PROPERTY_NAME, value = "fmm.gherkin")
class ShippedFeaturesTest {}
