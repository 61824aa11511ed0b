package dev.baton.manager.network.pool;

import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass over the queue, oldest task first, which gives free agents to roles.
 *
 * <p>A task that waits only for busy agents holds the free ones that it needs, so no stream of smaller tasks can starve
 * it. A task that the network is too small for holds none, so it keeps nobody else waiting.
 */
final class RoleAllocation {
    /** A role to fill, by the resident agent of its name or by any pool agent. */
    record Role(String name, boolean resident) {}

    sealed interface Decision {}

    /** @param agents in the order of the roles */
    record Start(List<Pool.Member> agents) implements Decision {}

    /** @param understaffed whether the task could not start even if every agent were free */
    record Wait(String reason, boolean understaffed) implements Decision {}

    private final List<Pool.Member> all;
    /** Free, and neither given to nor held by an older task. */
    private final List<Pool.Member> available;

    private int held;

    RoleAllocation(List<Pool.Member> members) {
        all = members;
        available = new ArrayList<>(members.stream().filter(Pool.Member::free).toList());
    }

    Decision allocate(List<Role> roles) {
        List<Pool.Member> cast = pick(roles, available);
        if (cast.size() == roles.size()) {
            available.removeAll(cast);
            return new Start(cast);
        }
        boolean understaffed = pick(roles, all).size() < roles.size();
        Wait wait = new Wait(String.join("; ", wants(roles)), understaffed);
        if (!understaffed) {
            available.removeAll(cast);
            held += (int) poolAgents(cast);
        }
        return wait;
    }

    private static List<Pool.Member> pick(List<Role> roles, List<Pool.Member> from) {
        List<Pool.Member> cast = new ArrayList<>();
        for (Role role : roles) {
            from.stream()
                    .filter(agent -> fits(agent, role) && !cast.contains(agent))
                    .findFirst()
                    .ifPresent(cast::add);
        }
        return cast;
    }

    private static boolean fits(Pool.Member agent, Role role) {
        return role.resident()
                ? agent.resident().isPresent() && Word.fold(agent.name()).equals(Word.fold(role.name()))
                : agent.resident().isEmpty();
    }

    private List<String> wants(List<Role> roles) {
        List<String> wants = new ArrayList<>();
        long needed = roles.stream().filter(role -> !role.resident()).count();
        long free = poolAgents(available);
        if (needed > free) {
            wants.add("needs " + needed + (needed < roles.size() ? " pool" : "")
                    + (needed == 1 ? " agent, " : " agents, ")
                    + free + (free == 1 ? " is free" : " are free")
                    + (held == 0 ? "" : " (an older task holds " + held + ")"));
        }
        for (Role role : roles) {
            if (role.resident() && available.stream().noneMatch(agent -> fits(agent, role))) {
                boolean connected = all.stream().anyMatch(agent -> fits(agent, role));
                wants.add("needs the resident agent " + role.name() + ", which is "
                        + (connected ? "busy" : "not connected"));
            }
        }
        return wants;
    }

    private static long poolAgents(List<Pool.Member> agents) {
        return agents.stream().filter(agent -> agent.resident().isEmpty()).count();
    }
}
