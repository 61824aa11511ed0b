/**
 * Finds a task's agents and their files, checks them against one another, and splits an unfactored task so that each
 * agent is sent only what it may see. Of Baton it imports the language and the schemas.
 */
package dev.baton.manager.input;
