// The tests of editing and stepping again, in Firefox.
process.env.SARAPATEL_BROWSER = "firefox";
await import("./editing.test.js");
await import("./stepping.test.js");
