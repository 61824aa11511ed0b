/** One planning agent: the stages from its files to its part of a plan, in order. Imports no communication. */
package dev.baton.agent;
