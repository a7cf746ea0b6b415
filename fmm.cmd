@echo off
rem Runs fmm from any directory. In a checkout, it first builds the jar if that is missing.
rem JAVA_HOME chooses the JDK; FMM_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
if defined JAVA_HOME if not exist "%JAVA%.exe" goto noJava
if not defined JAVA_HOME (where /q java || goto noJava)

set "JAR=%ROOT%lib\fmm.jar"
if not exist "%ROOT%pom.xml" goto run
set "JAR=%ROOT%target\fmm.jar"
if exist "%JAR%" goto run
echo fmm: building target\fmm.jar 1>&2
call mvn --batch-mode --quiet -Dquick --file "%ROOT%pom.xml" package 1>&2

:run
if not exist "%JAR%" goto noJar
rem Loads fmm without running it. A JVM that cannot start exits with 1, which would mean that a check failed.
set "COLLECTOR="
"%JAVA%" "@%ROOT%config\jvm.options" %FMM_JAVA_OPTS% --dry-run -jar "%JAR%" <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" goto start
rem The user may have chosen a collector, and then ours gives way.
set "COLLECTOR=-XX:-UseSerialGC"
"%JAVA%" "@%ROOT%config\jvm.options" %COLLECTOR% %FMM_JAVA_OPTS% --dry-run -jar "%JAR%" <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto noStart

:start
"%JAVA%" "@%ROOT%config\jvm.options" %COLLECTOR% %FMM_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:noStart
rem Again, to show the complaint, and with no collector named that could hide it.
"%JAVA%" %FMM_JAVA_OPTS% --dry-run -jar "%JAR%" <nul 1>&2
echo fmm: Java could not start fmm. It needs Java 17 or later, an intact "%JAR%", and valid options in FMM_JAVA_OPTS, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS. 1>&2
exit /b 3

:noJava
echo fmm: Java was not found. Install JDK 17 or later, or set JAVA_HOME. 1>&2
exit /b 3

:noJar
echo fmm: "%JAR%" is missing. Keep this launcher in its folder; a checkout also needs Maven. 1>&2
exit /b 3
