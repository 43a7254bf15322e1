package org.openmgcf.mgcf.transfer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.hold.Hold;

/** Gives each call of one gateway its transfer services. */
public final class Transfers {
    /** The transferees whose INVITE is out, by its Call-ID, so that it is recognised if it comes back to us. */
    private final Map<String, LoopPrevention> inviting = new HashMap<>();

    public List<Service> servicesFor(Call call, Hold hold) {
        var notices = new TransferNotices(call, hold);
        var policy = new TransferPolicy(call);
        var loops = new LoopPrevention(call, inviting);
        return List.of(
                new Transferee(call, policy, notices, loops),
                new TransferTarget(call, policy, notices, loops),
                new ThirdPartyTransfer(call, notices),
                new ExchangeTransfer(call),
                loops);
    }
}
