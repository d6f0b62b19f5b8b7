package marytts.cli.internal.net;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import marytts.language.common.internal.log.Log;

/**
 * Gives one connection's messages to its session, in order and on another thread. Nothing more is
 * read while one is answered.
 */
final class Dispatcher<M> extends ChannelInboundHandlerAdapter {
  private static final Log LOG = Log.of(Dispatcher.class);

  private final Session<M> session;
  private final Connection connection;
  private final Lobby lobby;
  private final Executor threads;
  private final Queue<M> messages = new ArrayDeque<>();
  private Future<?> deadline;
  private boolean answering;
  private boolean inputEnded;

  Dispatcher(Session<M> session, Connection connection, Lobby lobby, Executor threads) {
    this.session = session;
    this.connection = connection;
    this.lobby = lobby;
    this.threads = threads;
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    advance(context.channel());
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    messages.add(session.messageType().cast(message));
    if (!answering) {
      advance(context.channel());
    }
  }

  /** A client such as netcat closes its side and still reads the answer. */
  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      inputEnded = true;
      if (!answering) {
        advance(context.channel());
      }
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    stopWaiting(context.channel());
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    LOG.debug("The connection of {} failed", connection.address(), failure);
    context.close();
  }

  private void advance(Channel channel) {
    stopWaiting(channel);
    M message = messages.poll();
    answering = message != null;
    if (!channel.isActive() || !answering && inputEnded) {
      channel.close();
    } else if (answering) {
      channel.config().setAutoRead(false);
      try {
        threads.execute(() -> answer(message, channel));
      } catch (RejectedExecutionException e) {
        LOG.warn("Closing {}: no thread is left to answer it", connection.address());
        channel.close();
      }
    } else {
      Runnable close = channel::close;
      deadline = channel.eventLoop().schedule(close, session.patienceSeconds(), TimeUnit.SECONDS);
      lobby.enter(channel);
      channel.config().setAutoRead(true);
    }
  }

  private void stopWaiting(Channel channel) {
    lobby.leave(channel);
    if (deadline != null) {
      deadline.cancel(false);
    }
  }

  private void answer(M message, Channel channel) {
    boolean answered = false;
    try {
      session.answer(message);
      answered = true;
    } catch (IOException e) {
      LOG.info("Breaking off the answer to {}: {}", connection.address(), e.getMessage());
    } finally {
      try {
        if (answered) {
          channel.eventLoop().execute(() -> advance(channel));
        } else {
          connection.breakOff();
        }
      } catch (RejectedExecutionException e) {
        LOG.debug("The server has stopped, and has closed the connection itself");
      }
    }
  }
}
