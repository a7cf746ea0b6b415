@echo off
rem Runs fmm from any directory. In a checkout, it first builds the jar if that is missing.
rem JAVA_HOME chooses the JDK; FMM_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto noJava

set "JAR=%ROOT%lib\fmm.jar"
if not exist "%ROOT%pom.xml" goto run
set "JAR=%ROOT%target\fmm.jar"
if exist "%JAR%" goto run
echo fmm: building target\fmm.jar 1>&2
call mvn --batch-mode --quiet -Dquick --file "%ROOT%pom.xml" package 1>&2

:run
if not exist "%JAR%" goto noJar
"%JAVA%" "@%ROOT%config\jvm.options" %FMM_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:noJava
echo fmm: Java was not found. Install JDK 17 or later, or set JAVA_HOME. 1>&2
exit /b 3

:noJar
echo fmm: "%JAR%" is missing. Keep this launcher in its folder; a checkout also needs Maven. 1>&2
exit /b 3
